package dev.galley.history;

import java.util.List;
import java.util.Optional;
import java.util.UUID;

/**
 * A whole history as it was exported: its entries, and the length and head that the server gave for them.
 *
 * @param unhashed what else the file holds around the entries
 */
record ExportedHistory(UUID articleId, List<Item> items, long length, String head, Optional<String> unhashed) {

    /** An entry, and what else the file holds in its place. */
    record Item(Entry entry, Optional<String> unhashed) {}

    /** Names the first entry that is altered, missing or out of place. */
    Optional<String> firstFault() {
        if (unhashed.isPresent()) {
            return Optional.of("The file was altered: " + unhashed.get() + ".");
        }
        if (items.isEmpty()) {
            return fault(1, "is missing");
        }
        String previous = Entry.START;
        long expected = 1;
        for (Item item : items) {
            Entry entry = item.entry();
            if (item.unhashed().isPresent()) {
                return fault(expected, "was altered: " + item.unhashed().get());
            }
            if (!entry.equals(entry.sealedFor(articleId))) {
                return fault(expected, "was altered: its hash does not fit its fields");
            }
            if (entry.sequence() != expected) {
                return misplaced(expected, entry);
            }
            if (!entry.previous().equals(previous)) {
                return fault(Math.max(1, expected - 1), "was altered or replaced: the chain does not go on from it");
            }
            previous = entry.hash();
            expected++;
        }
        if (items.size() < length) {
            return fault(expected, "is missing: the history should have " + length + " entries");
        }
        if (items.size() > length) {
            return fault(length + 1, "was added: the history should have " + length + " entries");
        }
        return previous.equals(head)
                ? Optional.empty()
                : fault(length, "was altered or replaced: it is not the history's head");
    }

    boolean passesThrough(String hash) {
        return items.stream().map(Item::entry).anyMatch(entry -> entry.hash().equalsIgnoreCase(hash));
    }

    private Optional<String> misplaced(long expected, Entry found) {
        if (found.sequence() < expected) {
            return fault(found.sequence(), "is repeated");
        }
        boolean comesLater = items.stream().map(Item::entry).anyMatch(entry -> entry.sequence() == expected);
        return fault(
                expected,
                comesLater ? "was reordered: entry " + found.sequence() + " stands in its place" : "is missing");
    }

    private static Optional<String> fault(long sequence, String what) {
        return Optional.of("Entry " + sequence + " " + what + ".");
    }
}

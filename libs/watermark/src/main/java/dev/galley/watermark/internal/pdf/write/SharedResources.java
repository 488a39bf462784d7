package dev.galley.watermark.internal.pdf.write;

import dev.galley.watermark.internal.pdf.read.DictionaryEntries;
import dev.galley.watermark.internal.pdf.read.NameCollector;
import dev.galley.watermark.internal.pdf.read.PdfFile;
import dev.galley.watermark.internal.pdf.read.PdfPage;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.jspecify.annotations.Nullable;

/**
 * Takes the forms, images and patterns that only deleted pages draw out of the resources of the other pages. Many
 * programs list those of all pages in one dictionary. A resource stays if its name occurs in any content that is shown.
 */
final class SharedResources {

    private static final List<COSName> REMOVABLE = List.of(COSName.XOBJECT, COSName.PATTERN);
    private static final List<COSName> WITH_CONTENT =
            List.of(COSName.XOBJECT, COSName.PATTERN, COSName.FONT, COSName.EXT_G_STATE);

    private final PdfFile file;
    private final List<PdfPage> shown;

    /** The dictionaries of one category each, from all resources that have been met. */
    private final Set<COSDictionary> listings = identitySet();

    private final Map<String, List<COSBase>> notYetNamed = new HashMap<>();
    private final Set<String> named = new HashSet<>();
    private final Set<COSBase> used = identitySet();
    private final Deque<COSDictionary> pending = new ArrayDeque<>();

    SharedResources(PdfFile file, List<PdfPage> shown) {
        this.file = file;
        this.shown = shown;
    }

    /** Returns whether anything was removed. */
    boolean removeUnusedOf(List<COSDictionary> deletedPages) {
        Set<COSBase> unused = identitySet();
        withAncestors(deletedPages).stream()
                .flatMap(node -> listingsOf(node.getCOSDictionary(COSName.RESOURCES), REMOVABLE))
                .distinct()
                .forEach(listing -> unused.addAll(valuesOf(listing)));
        shown.forEach(page -> addResources(page.resources()));
        withAncestors(shown.stream().map(PdfPage::dictionary).toList()).forEach(this::addResourcesOf);
        if (listings.stream().flatMap(listing -> valuesOf(listing).stream()).noneMatch(unused::contains)) {
            return false;
        }
        findUsed();
        unused.removeIf(used::contains);
        boolean removed = false;
        for (COSDictionary listing : listings) {
            for (COSName name : List.copyOf(listing.keySet())) {
                if (unused.contains(listing.getDictionaryObject(name))) {
                    listing.removeItem(name);
                    removed = true;
                }
            }
        }
        return removed;
    }

    private void findUsed() {
        for (PdfPage page : shown) {
            page.contents().forEach(this::use);
            for (COSDictionary annotation :
                    DictionaryEntries.of(page.dictionary(), COSName.ANNOTS, COSDictionary.class)) {
                // An appearance is a form, or a dictionary with a form for each state.
                for (COSBase appearance : valuesOf(annotation.getCOSDictionary(COSName.AP))) {
                    use(appearance);
                    valuesOf(appearance).forEach(this::use);
                }
            }
        }
        while (!pending.isEmpty()) {
            read(pending.pop());
        }
    }

    private void read(COSDictionary resource) {
        file.budget().checkTime();
        addResourcesOf(resource);
        valuesOf(resource.getCOSDictionary(COSName.CHAR_PROCS)).forEach(this::use);
        if (resource.getDictionaryObject(COSName.SMASK) instanceof COSDictionary mask) {
            use(mask.getDictionaryObject(COSName.G));
        }
        if (resource instanceof COSStream content && !COSName.IMAGE.equals(content.getCOSName(COSName.SUBTYPE))) {
            file.decoder().decode(content, new NameCollector(this::useAllNamed));
        }
    }

    private void addResourcesOf(COSDictionary holder) {
        addResources(holder.getCOSDictionary(COSName.RESOURCES));
    }

    private void addResources(@Nullable COSDictionary resources) {
        listingsOf(resources, WITH_CONTENT).filter(listings::add).forEach(listing -> {
            for (COSName key : listing.keySet()) {
                String name = NameCollector.textOf(key);
                if (named.contains(name)) {
                    use(listing.getDictionaryObject(key));
                } else {
                    notYetNamed.computeIfAbsent(name, any -> new ArrayList<>()).add(listing.getDictionaryObject(key));
                }
            }
        });
    }

    /** Only the names of resources are remembered, since content can hold any number of others. */
    private void useAllNamed(String name) {
        List<COSBase> resources = notYetNamed.remove(name);
        if (resources != null) {
            named.add(name);
            resources.forEach(this::use);
        }
    }

    private void use(@Nullable COSBase resource) {
        if (resource instanceof COSDictionary dictionary && used.add(dictionary)) {
            pending.push(dictionary);
        }
    }

    private static Collection<COSDictionary> withAncestors(List<COSDictionary> pages) {
        Set<COSDictionary> nodes = identitySet();
        for (COSDictionary page : pages) {
            COSDictionary node = page;
            while (node != null && nodes.add(node)) {
                node = node.getCOSDictionary(COSName.PARENT);
            }
        }
        return nodes;
    }

    private static Stream<COSDictionary> listingsOf(@Nullable COSDictionary resources, List<COSName> categories) {
        return resources == null
                ? Stream.empty()
                : categories.stream().map(resources::getCOSDictionary).filter(Objects::nonNull);
    }

    /** Empty for anything but a plain dictionary. */
    private static List<COSBase> valuesOf(@Nullable COSBase value) {
        return value instanceof COSDictionary dictionary && !(value instanceof COSStream)
                ? dictionary.keySet().stream()
                        .map(dictionary::getDictionaryObject)
                        .filter(Objects::nonNull)
                        .toList()
                : List.of();
    }

    private static <T> Set<T> identitySet() {
        return Collections.newSetFromMap(new IdentityHashMap<>());
    }
}

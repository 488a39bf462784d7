package dev.galley.articles.recipient.domain;

import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.input.domain.EmailAddress;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;

/**
 * A list of addresses, merged with the recipients that an article already has.
 *
 * @param everyone one recipient for each different address, in the order of the list
 * @param reopened those whose link had expired
 */
public record RecipientMerge(List<Recipient> everyone, List<Recipient> added, List<Recipient> reopened) {

    public static RecipientMerge of(
            ArticleId article,
            List<Addressee> list,
            List<Recipient> known,
            Recipient.Addition addition,
            LinkExpiry expiry) {
        Map<EmailAddress, Recipient> byAddress = new HashMap<>();
        known.forEach(recipient -> byAddress.put(recipient.addressee().email(), recipient));
        List<Recipient> added = new ArrayList<>();
        for (Addressee addressee : list) {
            if (!byAddress.containsKey(addressee.email())) {
                Recipient recipient = Recipient.add(article, addressee, addition, expiry);
                byAddress.put(addressee.email(), recipient);
                added.add(recipient);
            }
        }
        List<Recipient> reopened = known.stream()
                .filter(recipient ->
                        recipient.status().isActive() && recipient.expiry().hasPassed(addition.time()))
                .map(recipient -> recipient.reopen(expiry))
                .toList();
        return new RecipientMerge(
                list.stream()
                        .map(Addressee::email)
                        .distinct()
                        .map(byAddress::get)
                        .toList(),
                added,
                reopened);
    }

    public RecipientMerge updatedBy(List<Recipient> newer) {
        Map<UUID, Recipient> byId = newer.stream().collect(Collectors.toMap(Recipient::id, recipient -> recipient));
        return new RecipientMerge(
                everyone.stream()
                        .map(recipient -> byId.getOrDefault(recipient.id(), recipient))
                        .toList(),
                added,
                reopened);
    }
}

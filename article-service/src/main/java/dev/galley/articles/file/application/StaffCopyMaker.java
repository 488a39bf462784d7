package dev.galley.articles.file.application;

import dev.galley.articles.account.domain.Account;
import dev.galley.articles.file.domain.Marking;
import dev.galley.articles.file.domain.StaffCopy;
import dev.galley.events.MarkSpec;
import dev.galley.events.ObjectPart;
import io.smallrye.mutiny.Uni;

/** Makes a personal copy while its reader waits, which is watermark-service's part. */
public interface StaffCopyMaker {

    /** What to make. The copy is stored beside the shared marked copy, and is deleted with it. */
    record Order(Marking.Ready shared, ObjectPart original, MarkSpec mark, Account reader, StaffCopy copy) {}

    /** Gives a marking that is ready or failed, and fails if there is no answer. The same order gives the same objects. */
    Uni<Marking> make(Order order);
}

package dev.galley.marking.jobs;

import dev.galley.events.CopiesRequested;

/**
 * An order of personal copies, and where its objects go.
 *
 * @param folder the start of the copies' keys
 * @param attempt the same each time this work is requested; refusals and crashes are counted under it
 */
record CopyJob(CopiesRequested request, String folder, String attempt) {

    /** Counted for one edition, so that an editor's retry starts with no refusal or crash. */
    static CopyJob forRecipients(CopiesRequested request) {
        int edition = request.copies().stream()
                .mapToInt(CopiesRequested.Order::edition)
                .max()
                .orElse(0);
        return new CopyJob(request, "copies/" + request.id() + "/", Integer.toString(edition));
    }

    /** Counted for one reader, since several replicas may serve readers of one file at once without having crashed. */
    static CopyJob forStaff(CopiesRequested request, String markedCopyKey) {
        return new CopyJob(
                request,
                markedCopyKey + ".staff/",
                request.copies().get(0).recipientId().toString());
    }
}

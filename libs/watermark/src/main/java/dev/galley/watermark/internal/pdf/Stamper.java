package dev.galley.watermark.internal.pdf;

import dev.galley.watermark.internal.Job;
import dev.galley.watermark.internal.layout.Arrangement;
import dev.galley.watermark.internal.layout.Logo;
import dev.galley.watermark.internal.layout.Placement;
import dev.galley.watermark.internal.layout.RecipientLine;
import dev.galley.watermark.internal.pdf.content.ContentStream;
import dev.galley.watermark.internal.pdf.content.Enclosure;
import dev.galley.watermark.internal.pdf.draw.Brush;
import dev.galley.watermark.internal.pdf.draw.Drawing;
import dev.galley.watermark.internal.pdf.draw.FontSet;
import dev.galley.watermark.internal.pdf.draw.LogoForm;
import dev.galley.watermark.internal.pdf.draw.Operators;
import dev.galley.watermark.internal.pdf.draw.Palette;
import dev.galley.watermark.internal.pdf.read.Page;
import dev.galley.watermark.internal.pdf.read.PageBox;
import dev.galley.watermark.internal.pdf.read.PdfFile;
import dev.galley.watermark.internal.pdf.trace.HiddenCode;
import dev.galley.watermark.internal.pdf.write.Additions;
import dev.galley.watermark.internal.pdf.write.NewStream;
import dev.galley.watermark.internal.pdf.write.Reference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSObject;
import org.apache.pdfbox.cos.COSStream;
import org.jspecify.annotations.Nullable;

/**
 * Adds the mark to each page's list of content streams. The page's own streams stay as they are, unless they
 * have a stray {@code Q}, and pages that are alike share all that is added.
 */
final class Stamper {

    /** All that decides what a page gets. */
    private record Likeness(PageBox box, String closing, int pageDigits, boolean selected) {}

    /** What goes around a page's own streams; a digit of the page number goes between each two pieces. */
    private record Wrapping(List<Reference> before, Reference after, List<Optional<Reference>> pieces) {}

    private final Job job;
    private final PdfFile file;
    private final List<Page> pages;
    private final Additions additions;
    private final @Nullable Gaps gaps;
    private final ResourceNames names;
    private final FontSet fonts;
    private final @Nullable Reference logo;

    private final Map<List<COSStream>, Enclosure> enclosures = new HashMap<>();
    private final Map<ContentStream, Reference> mended = new HashMap<>();
    private final Map<Likeness, Wrapping> wrappings = new HashMap<>();
    private final Map<Arrangement, List<Optional<Reference>>> drawings = new HashMap<>();
    private final Map<Character, Reference> digits = new HashMap<>();
    private final Map<String, Reference> streams = new HashMap<>();

    /** With gaps, the pages become a base for recipients' copies. */
    Stamper(Job job, PdfFile file, List<Page> pages, Additions additions, Palette palette, @Nullable Gaps gaps) {
        this.job = job;
        this.file = file;
        this.pages = pages;
        this.additions = additions;
        this.gaps = gaps;
        this.names = new ResourceNames(pages);
        Brush brush = new Brush(job.design().ink(), palette);
        this.fonts = new FontSet(additions, brush);
        Logo picture = job.design().logo();
        this.logo = picture == null ? null : LogoForm.add(picture, brush, additions);
    }

    void stamp() {
        for (int number = 1; number <= pages.size(); number++) {
            boolean selected = job.design().selects(number, pages.size());
            if (selected || gaps != null) {
                stamp(pages.get(number - 1), Integer.toString(number), selected);
            }
        }
        fonts.define();
    }

    private void stamp(Page page, String number, boolean selected) {
        job.budget().checkTime();
        List<COSStream> own = page.contents();
        Enclosure enclosure = enclosures.computeIfAbsent(own, any -> Enclosure.of(own, file.decoder()));
        Wrapping wrapping = wrappings.computeIfAbsent(
                new Likeness(page.box(), enclosure.closing(), number.length(), selected), this::wrapping);
        COSArray contents = new COSArray();
        wrapping.before().forEach(contents::add);
        enclosure.streams().forEach(stream -> contents.add(reference(stream)));
        contents.add(wrapping.after());
        for (int i = 0; i < wrapping.pieces().size(); i++) {
            if (i > 0) {
                contents.add(digits.computeIfAbsent(number.charAt((i - 1) % number.length()), this::digit));
            }
            wrapping.pieces().get(i).ifPresent(contents::add);
        }
        page.dictionary().setItem(COSName.CONTENTS, contents);
        names.addTo(page);
    }

    private COSObject reference(ContentStream own) {
        if (own.strayRestores().isEmpty()) {
            return file.reference(own.stored().getKey());
        }
        return mended.computeIfAbsent(
                own, any -> additions.add(NewStream.packedFrom("", sink -> own.mend(file.decoder(), sink))));
    }

    private Wrapping wrapping(Likeness page) {
        List<Reference> before = new ArrayList<>();
        Operators after = new Operators().add(page.closing());
        if (gaps == null) {
            before.add(stream(Enclosure.OPENING));
        } else {
            before.add(stream(new Operators()
                    .add("q ")
                    .add("cm", HiddenCode.toPage(page.box()))
                    .add(fonts.fill(HiddenCode.WHITE, names))
                    .toString()));
            before.add(gaps.hiddenCode());
            before.add(stream("Q " + Enclosure.OPENING));
            after.add("q ")
                    .add(
                            "cm",
                            page.box().fromSheet(RecipientLine.toPage(page.box().sheet())))
                    .add("/" + names.name(COSName.XOBJECT, gaps.recipientLine()) + " Do Q\n");
        }
        if (!page.selected()) {
            return new Wrapping(before, stream(after.toString()), List.of());
        }
        Placement placement = job.design().place(page.box().sheet(), page.pageDigits(), pages.size(), gaps != null);
        after.add("q ").add("cm", page.box().fromSheet(placement.toPage()));
        return new Wrapping(
                before, stream(after.toString()), drawings.computeIfAbsent(placement.arrangement(), this::drawing));
    }

    /** Between two digits there is nothing to draw, and so no stream. */
    private List<Optional<Reference>> drawing(Arrangement arrangement) {
        List<String> pieces = Drawing.of(arrangement, fonts, job.shaper().digit(0), logo, names);
        List<Optional<Reference>> references = new ArrayList<>();
        for (int i = 0; i < pieces.size(); i++) {
            String piece = pieces.get(i) + (i == pieces.size() - 1 ? "Q\n" : "");
            references.add(piece.isEmpty() ? Optional.empty() : Optional.of(stream(piece)));
        }
        return references;
    }

    private Reference digit(char digit) {
        return stream(Drawing.digit(job.shaper().digit(digit - '0'), fonts));
    }

    private Reference stream(String operators) {
        return streams.computeIfAbsent(operators, any -> additions.add(NewStream.packed("", operators)));
    }
}

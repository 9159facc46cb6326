package texsynth.io.tiff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import texsynth.io.file.ReadRequest;

/** Finds the pages that make one image, in a TIFF with no OME-XML. A series is a run of pages of one kind. */
final class TiffSeries {
    private static final int REDUCED_OR_MASK = 0b101;

    private TiffSeries() {}

    static List<TiffPage> choose(List<TiffPage> all, ReadRequest request) {
        List<TiffPage> pages = new ArrayList<>(all);
        if (!all.stream().allMatch(TiffSeries::isMarkedAsPreview) && pages.removeIf(TiffSeries::isMarkedAsPreview)) {
            request.note("left out " + count(all.size() - pages.size()) + " marked as a preview or a mask.");
        }
        List<List<TiffPage>> runs = runsOf(pages);
        List<String> described = runs.stream().map(TiffSeries::describe).collect(Collectors.toList());
        if (request.series == 0 && runs.size() > 1) {
            TiffPage largest = Collections.max(pages, Comparator.comparingInt(TiffPage::width));
            List<TiffPage> full = alike(pages, largest);
            if (othersArePreviews(pages, full)) {
                request.note("left out " + count(pages.size() - full.size()) + " smaller than " + largest.width()
                        + " x " + largest.height() + ", taken for previews. Read any of its " + runs.size()
                        + " series with series=N.");
                return full;
            }
        }
        return runs.get(request.choose(described));
    }

    /** A thumbnail may come first. Pyramid levels follow the image, each with no more pages than it has. */
    private static boolean othersArePreviews(List<TiffPage> pages, List<TiffPage> full) {
        TiffPage first = full.get(0);
        return pages.indexOf(first) <= 1
                && runsOf(pages).stream()
                        .map(run -> run.get(0))
                        .filter(page -> !isOfKind(page, first))
                        .allMatch(page ->
                                isHalved(page, first) && alike(pages, page).size() <= full.size());
    }

    private static boolean isHalved(TiffPage page, TiffPage full) {
        return page.width() - 1 <= full.width() / 2
                && page.height() - 1 <= full.height() / 2
                && page.width() < full.width();
    }

    private static boolean isMarkedAsPreview(TiffPage page) {
        return (page.get(TiffPage.SUBFILE_TYPE, 0) & REDUCED_OR_MASK) != 0;
    }

    /** Whether two pages can be planes of one stack. */
    static boolean isOfKind(TiffPage page, TiffPage other) {
        return page.isLike(other)
                && page.photometric() == other.photometric()
                && Arrays.equals(page.all(TiffPage.COLOR_MAP), other.all(TiffPage.COLOR_MAP));
    }

    private static List<TiffPage> alike(List<TiffPage> pages, TiffPage model) {
        return pages.stream().filter(page -> isOfKind(page, model)).collect(Collectors.toList());
    }

    private static List<List<TiffPage>> runsOf(List<TiffPage> pages) {
        List<List<TiffPage>> runs = new ArrayList<>();
        for (int start = 0, end = 1; end <= pages.size(); end++) {
            if (end == pages.size() || !isOfKind(pages.get(end), pages.get(start))) {
                runs.add(pages.subList(start, end));
                start = end;
            }
        }
        return runs;
    }

    private static String describe(List<TiffPage> run) {
        TiffPage first = run.get(0);
        return ReadRequest.describe(first.width(), first.height(), run.size()) + ", "
                + (first.samples() > 1 ? first.samples() + " x " : "") + first.bits() + "-bit";
    }

    static String count(int pages) {
        return pages + (pages == 1 ? " page" : " pages");
    }
}

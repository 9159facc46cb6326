package texsynth.record;

import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.Roi;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import texsynth.bridge.Images;

/**
 * All that an image says of this plugin's changes: in its Info, a block for each run, then the total of invented pixels
 * and one text for a Methods section.
 */
final class ImageRecord {
    /** The key that starts a fill's block, and gives its layout's version. */
    static final String FILL = "record.format";
    /** The same for a filter's block. */
    static final String FILTER = "filter.format";

    static final int FORMAT = 2;

    private final ImagePlus image;
    private final RecordText info;
    /** The blocks in slice labels that the Info lacks: ImageJ puts each file's Info there when it stacks files. */
    private final List<RecordBlock> ofSlices = new ArrayList<>();

    ImageRecord(ImagePlus image) {
        this.image = image;
        info = new RecordText(image.getInfoProperty());
        Set<String> known =
                info.blocks().stream().map(block -> block.get("input.sha256")).collect(Collectors.toSet());
        for (int n = 1; n <= image.getStackSize(); n++) {
            new RecordText(Images.label(image, n))
                    .blocks().stream()
                            .filter(block -> !known.contains(block.get("input.sha256")))
                            .forEach(ofSlices::add);
        }
    }

    /** What the runs so far have invented. */
    Total total() {
        List<RecordBlock> fills = info.blocks(FILL);
        InventedOutlines outlines = InventedOutlines.of(image);
        boolean isStated = Total.isIn(info.summary);
        Total stated = isStated ? Total.read(info.summary, image, outlines) : new Total(0, 0, true);
        // An older release may have added blocks since the total was written.
        long unstated = filled(fills.stream().filter(block -> !isStated || block.has(RecordText.METHODS)));
        long inSlices = filled(ofSlices.stream());
        if (unstated > 0 && inSlices == 0 && filled(fills.stream()) == outlines.pixelsOneByOne()) {
            return new Total(outlines.pixels(), outlines.correctedPixels(), true);
        }
        long pixels = stated.pixels + unstated + inSlices;
        long outlined = outlines.pixels();
        long correctedUnstated =
                corrected(Stream.concat(ofSlices.stream(), fills.stream().filter(block -> !isStated)));
        long corrected = stated.corrected + correctedUnstated;
        long outlinedAsCorrected = outlines.correctedPixels();
        return new Total(
                Math.max(pixels, outlined),
                Math.max(corrected, outlinedAsCorrected),
                stated.isExact
                        && unstated + inSlices + correctedUnstated == 0
                        && pixels == outlined
                        && corrected == outlinedAsCorrected);
    }

    private static long filled(Stream<RecordBlock> blocks) {
        return blocks.mapToLong(block -> block.count("filled.pixels")).sum();
    }

    private static long corrected(Stream<RecordBlock> blocks) {
        return blocks.mapToLong(block -> block.count(MethodsText.CORRECTED)).sum();
    }

    /** @param earlier the total of the image that the filter was given */
    void addFilter(RecordBlock block, Total earlier) {
        write(block, earlier);
    }

    /** Pixels that were invented before count once, as long as the outlines can be trusted to show them. */
    void addFill(RecordBlock block, List<Roi> outlines, Total earlier) {
        Overlay overlay = image.getOverlay() == null ? new Overlay() : image.getOverlay();
        outlines.forEach(overlay::add);
        image.setOverlay(overlay);
        image.setHideOverlay(false);
        InventedOutlines all = InventedOutlines.of(image);
        boolean mayOverlap = earlier.isExact && !earlier.isEmpty();
        write(
                block,
                mayOverlap
                        ? new Total(all.pixels(), all.correctedPixels(), true)
                        : new Total(
                                earlier.pixels + block.count("filled.pixels"),
                                earlier.corrected + block.count(MethodsText.CORRECTED),
                                earlier.isExact));
    }

    private void write(RecordBlock added, Total total) {
        String before = Objects.toString(image.getInfoProperty(), "");
        ofSlices.forEach(info::add);
        info.add(added);
        info.migrate();
        Total possible = total.within(image);
        RecordBlock summary = possible.toBlock(image)
                .put(
                        RecordText.METHODS,
                        MethodsText.of(
                                info.blocks(FILTER),
                                info.blocks(FILL),
                                possible,
                                pixels -> Total.percent(pixels, image)));
        updateLabels(before, summary);
        image.setProperty("Info", info.toString() + summary);
    }

    /** Show Info shows a label of several lines in place of the Info, so such a label must not hide the summary. */
    private void updateLabels(String infoBefore, RecordBlock summary) {
        for (int n = 1; n <= image.getStackSize() && !image.getStack().isVirtual(); n++) {
            String[] firstAndRest =
                    Objects.toString(image.getStack().getSliceLabel(n), "").split("\n", 2);
            if (firstAndRest.length > 1) {
                boolean repeatsInfo = infoBefore.startsWith(firstAndRest[1]);
                String rest = repeatsInfo ? "" : "\n" + new RecordText(firstAndRest[1]).otherLines() + summary;
                Images.setLabel(image, n, repeatsInfo && image.getStackSize() == 1 ? null : firstAndRest[0] + rest);
            }
        }
    }
}

package texsynth.bridge;

import ij.ImagePlus;
import java.awt.image.ColorModel;
import java.awt.image.IndexColorModel;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.WeakHashMap;

/** The colors of an indexed image. Its stored numbers are only names, so pixels are matched by color. */
final class Palette {
    static final int SIZE = 256;

    /** Entries of one color are told apart by multiples of this in their blue, which a float holds exactly. */
    private static final float TWIN_STEP = 0x1p-16f;
    /** A verdict depends on the pixels, and must hold while they are changed and for blank images made alike. */
    private static final Map<ImagePlus, Verdict> VERDICTS = Collections.synchronizedMap(new WeakHashMap<>());

    private final int[] colors;
    private final float[] blues = new float[SIZE];
    private final Map<Integer, Integer> nearest = new HashMap<>();
    private int pending;

    private Palette(int[] colors) {
        this.colors = colors;
        Map<Integer, Integer> uses = new HashMap<>();
        for (int i = 0; i < SIZE; i++) {
            blues[i] = component(colors[i], 2) + TWIN_STEP * (uses.merge(colors[i], 1, Integer::sum) - 1);
        }
    }

    /** The image's palette, or null if its values are intensities, whatever LUT shows them. */
    static Palette of(ImagePlus image) {
        Verdict verdict = verdictOn(image);
        return verdict != null && verdict.isPalette ? new Palette(verdict.colors) : null;
    }

    /** Has an image that shows the model's LUT be indexed if, and only if, the model is. */
    static void inherit(ImagePlus model, ImagePlus image) {
        Verdict verdict = verdictOn(model);
        if (verdict != null) {
            VERDICTS.put(image, verdict);
        }
    }

    /** Null for an image whose values cannot be indices. */
    private static Verdict verdictOn(ImagePlus image) {
        if (Images.bitDepth(image) != Byte.SIZE || image.getNChannels() > 1) {
            return null;
        }
        ColorModel model = image.getProcessor().getColorModel();
        if (!(model instanceof IndexColorModel)) {
            return null;
        }
        int[] colors = colorsOf((IndexColorModel) model);
        Verdict verdict = VERDICTS.get(image);
        if (verdict == null || !Arrays.equals(colors, verdict.colors)) {
            verdict = new Verdict(colors, PaletteEvidence.isPalette(colors, image));
            VERDICTS.put(image, verdict);
        }
        return verdict;
    }

    /** Without alpha. A short table repeats its last entry. */
    private static int[] colorsOf(IndexColorModel model) {
        int[] colors = new int[SIZE];
        Arrays.setAll(colors, i -> model.getRGB(Math.min(i, model.getMapSize() - 1)) & 0xffffff);
        return colors;
    }

    static int component(int color, int component) {
        return color >> Byte.SIZE * (2 - component) & 0xff;
    }

    static int squaredDistance(int color, int other) {
        int distance = 0;
        for (int component = 0; component < 3; component++) {
            int difference = component(color, component) - component(other, component);
            distance += difference * difference;
        }
        return distance;
    }

    boolean isBlack(int index) {
        return colors[index] == 0;
    }

    /**
     * Red, green or blue of a plane. A pixel is stored when its blue is written: a copy under the index that it had,
     * and any other as the nearest color.
     */
    PlaneAccess access(byte[] pixels, int component) {
        return new PlaneAccess(pixels) {
            @Override
            public float getValue(int index) {
                int entry = pixels[index] & 0xff;
                return component == 2 ? blues[entry] : component(colors[entry], component);
            }

            @Override
            public void setValue(int index, float value) {
                pending = (component == 0 ? 0 : pending << Byte.SIZE) | rounded(value, 0xff);
                if (component == 2) {
                    pixels[index] = (byte) entryFor(pending, value);
                }
            }
        };
    }

    private int entryFor(int color, float blue) {
        int first = nearest.computeIfAbsent(color, this::search);
        for (int twin = first; colors[first] == color && twin < SIZE; twin++) {
            if (colors[twin] == color && blues[twin] == blue) {
                return twin;
            }
        }
        return first;
    }

    private int search(int color) {
        int best = 0;
        for (int i = 1; i < SIZE; i++) {
            best = squaredDistance(colors[i], color) < squaredDistance(colors[best], color) ? i : best;
        }
        return best;
    }

    /** Whether an image was found to be indexed while it showed these colors. */
    private static final class Verdict {
        final int[] colors;
        final boolean isPalette;

        Verdict(int[] colors, boolean isPalette) {
            this.colors = colors;
            this.isPalette = isPalette;
        }
    }
}

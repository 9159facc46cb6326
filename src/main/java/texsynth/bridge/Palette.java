package texsynth.bridge;

import ij.ImagePlus;
import java.awt.image.ColorModel;
import java.awt.image.IndexColorModel;
import java.util.HashMap;
import java.util.Map;

/** The colors of an indexed image. Its stored numbers are only names, so pixels are matched by color. */
final class Palette {
    /** Neighbors in a display LUT differ by less than this, summed over red, green and blue. */
    private static final int SMOOTH_STEP = 24;

    private final int[] colors;
    private final Map<Integer, Byte> nearest = new HashMap<>();
    private int pending;

    private Palette(IndexColorModel model) {
        colors = new int[model.getMapSize()];
        model.getRGBs(colors);
    }

    /** The image's palette, or null if its values are intensities, whatever LUT shows them. */
    static Palette of(ImagePlus image) {
        if (image.getBitDepth() != Byte.SIZE || image.getNChannels() > 1) {
            return null;
        }
        ColorModel model = image.getProcessor().getColorModel();
        Palette palette = model instanceof IndexColorModel ? new Palette((IndexColorModel) model) : null;
        return palette == null || palette.isRamp() ? null : palette;
    }

    private boolean isRamp() {
        int jumps = 0;
        int changes = 0;
        for (int i = 1; i < colors.length; i++) {
            int step = 0;
            for (int component = 0; component < 3; component++) {
                step += Math.abs(component(colors[i], component) - component(colors[i - 1], component));
            }
            jumps += step > SMOOTH_STEP ? 1 : 0;
            changes += step > 0 ? 1 : 0;
        }
        // LUTs such as HiLo mark their ends with a jump.
        return jumps * 8 <= changes;
    }

    private static int component(int color, int component) {
        return color >> Byte.SIZE * (2 - component) & 0xff;
    }

    /** Red, green or blue of a plane. A pixel is stored, as the nearest color, when its blue is written. */
    PlaneAccess access(byte[] pixels, int component) {
        return new PlaneAccess(pixels) {
            @Override
            public float getValue(int index) {
                return component(colors[Math.min(pixels[index] & 0xff, colors.length - 1)], component);
            }

            @Override
            public void setValue(int index, float value) {
                pending = (component == 0 ? 0 : pending << Byte.SIZE) | rounded(value, 0xff);
                if (component == 2) {
                    pixels[index] = nearest.computeIfAbsent(pending, Palette.this::search);
                }
            }
        };
    }

    private byte search(int color) {
        int best = 0;
        int least = Integer.MAX_VALUE;
        for (int i = 0; i < colors.length; i++) {
            int distance = 0;
            for (int component = 0; component < 3; component++) {
                int difference = component(colors[i], component) - component(color, component);
                distance += difference * difference;
            }
            if (distance < least) {
                least = distance;
                best = i;
            }
        }
        return (byte) best;
    }
}

package texsynth.destripe.plane;

import texsynth.grid.Box;
import texsynth.grid.Mask;
import texsynth.grid.filter.Diffusion;

/** A part of a plane that is being cleaned. Unknown pixels hold a smooth guess, so that filters may run over them. */
public final class Tile {
    /** Clipping hides a change as far as it is common within about this many pixels. */
    private static final double CLIPPED_BLUR = 2;
    /** Detail is what a blur of so many pixels takes away. */
    private static final double DETAIL_BLUR = 8;

    public final int left;
    public final int top;
    public final int width;
    public final int height;
    public final ChannelRanges ranges;
    /** The channels as they were read; NaN where unknown. */
    public final Field[] original;
    /** The channels, less whatever has been taken away so far. */
    public final Field[] channels;

    public final Mask known;
    public final int knownPixels;
    /** Where nothing of the specimen shows through the damage. */
    public final Mask opaque;

    private final Field[] visibility;

    public Tile(LayeredPlane plane, Box box, ChannelRanges ranges) {
        left = box.min(0);
        top = box.min(1);
        width = box.shape.size(0);
        height = box.shape.size(1);
        this.ranges = ranges;
        float[][] values = plane.read(left, top, width, height);
        known = new Mask(box.shape);
        for (int pixel = 0; pixel < known.marked.length; pixel++) {
            known.marked[pixel] = !Float.isNaN(values[0][pixel]);
        }
        knownPixels = known.count();
        opaque = new Mask(box.shape);
        original = new Field[values.length];
        channels = new Field[values.length];
        visibility = new Field[values.length];
        for (int c = 0; c < values.length; c++) {
            original[c] = new Field(width, height, values[c]);
            channels[c] = original[c].copy();
            Diffusion.fill(channels[c].raster(), known);
        }
    }

    /** Whether a pixel had the lowest or the highest value of its plane, so that the truth may lie beyond. */
    public boolean isClipped(int channel, int pixel) {
        return ranges.isClipped(channel, original[channel].values[pixel]);
    }

    /** What has been taken from a channel; zero where it is unknown. */
    public float[] taken(int channel) {
        float[] taken = original[channel].minus(channels[channel]).values;
        for (int i = 0; i < taken.length; i++) {
            taken[i] = Float.isNaN(taken[i]) ? 0 : taken[i];
        }
        return taken;
    }

    /** The share of a change that shows in a channel: none where pixels are unknown, or clipped all around. */
    public Field visibility(int channel) {
        // Tiles that are read only to be binned never ask.
        if (visibility[channel] == null) {
            visibility[channel] = visibilityOf(channel);
        }
        return visibility[channel];
    }

    private Field visibilityOf(int channel) {
        Field free = new Field(width, height);
        for (int i = 0; i < free.values.length; i++) {
            free.values[i] = isClipped(channel, i) ? 0 : 1;
        }
        Field share = free.blurred(CLIPPED_BLUR);
        for (int i = 0; i < free.values.length; i++) {
            share.values[i] = known.marked[i] ? share.values[i] : 0;
        }
        return share;
    }

    /** A copy of a field that is NaN where this tile is unknown. */
    public Field withUnknown(Field field) {
        Field copy = field.copy();
        for (int i = 0; i < copy.values.length; i++) {
            copy.values[i] = known.marked[i] ? copy.values[i] : Float.NaN;
        }
        return copy;
    }

    /** The root mean square of the brightness's detail; never zero. */
    public double contrast() {
        Field brightness = brightness();
        return Math.sqrt(brightness.minus(brightness.blurred(DETAIL_BLUR)).meanSquare() + Field.TINY);
    }

    /** The mean of the channels. */
    public Field brightness() {
        Field sum = channels[0];
        for (int c = 1; c < channels.length; c++) {
            sum = sum.plus(channels[c], 1);
        }
        return sum.scaled(1f / channels.length, 0);
    }
}

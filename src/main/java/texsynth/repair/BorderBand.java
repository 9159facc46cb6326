package texsynth.repair;

import java.util.function.IntUnaryOperator;
import texsynth.grid.Box;
import texsynth.grid.Edge;
import texsynth.grid.Shape;
import texsynth.grid.image.ImageView;
import texsynth.grid.image.PixelSet;
import texsynth.run.Job;
import texsynth.run.Refusal;
import texsynth.run.Rng;

/**
 * The band along a plane's borders that is reworked to make it tileable. The plane is rolled by half its size, so that
 * the band is a cross with intact texture on both sides.
 */
public final class BorderBand {
    private static final int SHORTEST_SIDE = 8;
    /** An automatic band is this many times narrower than the shorter side, up to {@link #WIDEST_AUTOMATIC}. */
    private static final int SIDE_PER_BAND = 20;

    private static final int WIDEST_AUTOMATIC = 32;

    private final Shape shape;
    private final int width;
    private final int[] roll;

    /** @param band its width on each side, up to a quarter of the shorter side; 0 picks one */
    public BorderBand(Shape shape, int band) {
        int shorter = Math.min(shape.size(0), shape.size(1));
        if (shorter < SHORTEST_SIDE) {
            throw new Refusal(
                    "An image of " + shape + " is too small to make tileable",
                    "Give one of at least " + SHORTEST_SIDE + " x " + SHORTEST_SIDE);
        }
        Refusal.unlessInRange("band", band, 0, shorter / 4);
        this.shape = shape;
        width = band > 0 ? band : Math.max(1, Math.min(WIDEST_AUTOMATIC, shorter / SIDE_PER_BAND));
        roll = new int[] {shape.size(0) / 2, shape.size(1) / 2};
    }

    /** The plane's pixel at which the rolled one starts. */
    public long[] roll() {
        return new long[] {roll[0], roll[1]};
    }

    /**
     * Fills the band, except for annotations and protected pixels. Those and the result are on the plane as it was.
     *
     * @param rolled the plane, continued periodically from {@link #roll}
     */
    public FilledPixels fill(
            ImageView rolled, PixelSet annotations, PixelSet kept, RepairMethod method, Rng random, Job job) {
        Shape inner = new Shape(shape.size(0) - 2 * width, shape.size(1) - 2 * width);
        PixelSet band =
                PixelSet.of(new Box(shape, new int[] {width, width}, inner)).complement();
        IntUnaryOperator toRolled = shift(-roll[0], -roll[1]);
        FillArea area = FillArea.ofBand(
                band.moved(shape, toRolled), annotations.moved(shape, toRolled), kept.moved(shape, toRolled));
        IntUnaryOperator back = shift(roll);
        return method.fillWrapping(rolled, area, random, job).moved(back, shape, back);
    }

    private IntUnaryOperator shift(int... offset) {
        int[] position = new int[2];
        return pixel -> shape.index(shape.locate(pixel, position), offset, Edge.WRAP);
    }
}

package texsynth.detect.spots;

import java.util.ArrayList;
import java.util.List;
import texsynth.grid.Shape;
import texsynth.run.Rng;

/** Draws dark dust: round, oval or ragged, with a crisp or a blurred edge, as a shadow or as an opaque grain. */
public final class GeneratedDust {
    /** A grain's center, and its radius at half of its depth. */
    public record Grain(double x, double y, double radius) {
        public double distanceTo(double column, double row) {
            return Math.hypot(column - x, row - y);
        }
    }

    /** Dust is seen only where there is light: here, this share of the brightest value. */
    private static final double LEAST_LIGHT = 0.25;

    private static final int TRIES = 20;

    private GeneratedDust() {}

    /** Adds up to this many grains, 3 to 40 pixels across and apart from each other, to channels whose black is 0. */
    public static List<Grain> scatter(Shape shape, double[][] channels, int count, Rng random) {
        double brightest = 0;
        for (double value : channels[0]) {
            brightest = Math.max(brightest, value);
        }
        List<Grain> grains = new ArrayList<>();
        for (int i = 0; i < TRIES * count && grains.size() < count; i++) {
            double radius = 1.4 * StrictMath.pow(14, random.nextDouble());
            Grain grain = new Grain(
                    radius + random.nextDouble() * (shape.size(0) - 1 - 2 * radius),
                    radius + random.nextDouble() * (shape.size(1) - 1 - 2 * radius),
                    radius);
            boolean isApart = grains.stream()
                    .allMatch(other -> other.distanceTo(grain.x, grain.y) > 1.6 * (radius + other.radius) + 2);
            if (isApart && channels[0][shape.index((int) grain.x, (int) grain.y)] > LEAST_LIGHT * brightest) {
                draw(shape, channels, grain, random);
                grains.add(grain);
            }
        }
        return grains;
    }

    private static void draw(Shape shape, double[][] channels, Grain grain, Rng random) {
        double blur = 0.3 + 0.3 * grain.radius * StrictMath.pow(random.nextDouble(), 2);
        double opacity = 0.3 + 0.6 * random.nextDouble();
        double oval = 0.3 * StrictMath.pow(random.nextDouble(), 2);
        double ragged = 0.15 * StrictMath.pow(random.nextDouble(), 3);
        double turn = 2 * Math.PI * random.nextDouble();
        int lobes = 3 + random.nextInt(3);
        boolean isOpaque = random.nextInt(4) == 0;
        int center = shape.index((int) grain.x, (int) grain.y);
        for (double[] values : channels) {
            double own = (1 - opacity) * values[center];
            for (int pixel = 0; pixel < values.length; pixel++) {
                double dx = pixel % shape.size(0) - grain.x;
                double dy = pixel / shape.size(0) - grain.y;
                if (Math.abs(dx) + Math.abs(dy) < 4 * grain.radius + 3) {
                    double angle = StrictMath.atan2(dy, dx) + turn;
                    double edge = grain.radius
                            * (1 + oval * StrictMath.cos(2 * angle) + ragged * StrictMath.sin(lobes * angle));
                    double cover = 1 / (1 + StrictMath.exp((StrictMath.hypot(dx, dy) - edge) / blur));
                    values[pixel] -= cover * (isOpaque ? Math.max(0, values[pixel] - own) : opacity * values[pixel]);
                }
            }
        }
    }
}

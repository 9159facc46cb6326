package texsynth.bridge.example;

import texsynth.run.Rng;

/** Random cells with wavy walls, for the generated examples. For one thread. */
final class Voronoi {
    /** Of the last pixel that was visited: the distances to the two nearest centers, and its cell's random share. */
    double nearest;

    double second;
    double tone;

    private final double[][] centers;

    /** @param cell the pixels from one center to the next, on average */
    Voronoi(int size, int cell, Rng random) {
        int grid = size / cell + 3;
        centers = new double[grid * grid][];
        for (int i = 0; i < centers.length; i++) {
            double x = i % grid - 1 + 0.1 + 0.8 * random.nextDouble();
            double y = i / grid - 1 + 0.1 + 0.8 * random.nextDouble();
            centers[i] = new double[] {x * cell, y * cell, random.nextDouble()};
        }
    }

    void visit(int column, int row) {
        double x = column + 2 * StrictMath.sin(row / 11.0);
        double y = row + 2 * StrictMath.sin(column / 13.0);
        nearest = Double.MAX_VALUE;
        second = Double.MAX_VALUE;
        for (double[] center : centers) {
            double distance = Math.sqrt((x - center[0]) * (x - center[0]) + (y - center[1]) * (y - center[1]));
            second = Math.min(second, Math.max(nearest, distance));
            if (distance < nearest) {
                nearest = distance;
                tone = center[2];
            }
        }
    }

    /** One on a wall, and falling off as a Gaussian beside it. */
    double wall(double softness) {
        return StrictMath.exp(-(second - nearest) * (second - nearest) / softness);
    }
}

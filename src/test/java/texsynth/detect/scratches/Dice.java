package texsynth.detect.scratches;

import texsynth.grid.Edge;
import texsynth.grid.Raster;
import texsynth.grid.Shape;
import texsynth.grid.filter.Filters;
import texsynth.run.Rng;

/** The random draws that generated scenes are made of. */
record Dice(Rng random) {
    boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    double uniform(double low, double high) {
        return low + (high - low) * random.nextDouble();
    }

    double logUniform(double low, double high) {
        return low * StrictMath.pow(high / low, random.nextDouble());
    }

    /** Gaussian noise with a standard deviation of one, blurred by so much along each axis. */
    Raster noise(Shape shape, double... blurs) {
        Raster noise = new Raster(shape, 1);
        for (int i = 0; i < noise.values.length; i++) {
            noise.values[i] = (float) random.nextGaussian();
        }
        for (int axis = 0; axis < blurs.length; axis++) {
            noise = Filters.convolve(noise, axis, Filters.gaussian(blurs[axis]), 1, Edge.MIRROR);
        }
        Mean mean = Mean.of(noise.values);
        for (int i = 0; i < noise.values.length; i++) {
            noise.values[i] = (noise.values[i] - mean.get()) / mean.deviation();
        }
        return noise;
    }

    float[] series(int length, double blur) {
        return noise(new Shape(length + (int) (8 * blur) + 8), blur).values;
    }
}

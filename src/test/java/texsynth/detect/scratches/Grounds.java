package texsynth.detect.scratches;

import texsynth.detect.scratches.ridges.InterpolatedPlane;
import texsynth.grid.Raster;
import texsynth.grid.Shape;

/** Unscratched images to fit on: varied views of real ones, and kinds of specimen that the pool lacks. */
final class Grounds {
    private static final int SIDE = 256;
    private static final int LONGEST_SIDE = 352;

    private Grounds() {}

    /** A real image at another magnification, contrast and noise. */
    static Raster varied(Raster image, Dice dice) {
        double zoom = dice.chance(0.55) ? 1 : dice.logUniform(0.75, 3);
        Raster view = Scene.viewed(image, zoom, LONGEST_SIDE, dice.random());
        double gamma = dice.logUniform(0.6, 1.4);
        double noise = dice.chance(0.3) ? dice.logUniform(0.005, 0.08) : 0;
        for (int i = 0; i < view.values.length; i++) {
            view.values[i] = (float) (StrictMath.pow(view.values[i], gamma)
                    + noise * dice.random().nextGaussian());
        }
        return dice.chance(0.25) ? Scene.inverted(view) : view;
    }

    /** Nothing but fine grain. */
    static Raster grain(Dice dice) {
        Shape shape = new Shape(SIDE, SIDE);
        double blur = dice.logUniform(0.4, 1.2);
        Raster grain = dice.noise(shape, blur, blur);
        for (int i = 0; i < grain.values.length; i++) {
            grain.values[i] = 0.5f + 0.1f * grain.values[i];
        }
        return grain;
    }

    /** Plain or ground metal: grain, uneven light, and often faint streaks, which are for destriping to remove. */
    static Raster metal(Dice dice) {
        Shape shape = new Shape(SIDE, SIDE);
        double grain = dice.logUniform(0.4, 1.5);
        double contrast = dice.logUniform(0.005, 0.04);
        Raster metal = dice.noise(shape, grain, grain);
        Raster light = dice.noise(shape, 30, 30);
        double unevenness = dice.uniform(0, 0.06);
        for (int i = 0; i < metal.values.length; i++) {
            metal.values[i] = (float) (0.5 + contrast * metal.values[i] + unevenness * light.values[i]);
        }
        for (int layers = dice.random().nextInt(3); layers > 0; layers--) {
            Raster streaks = turned(dice.logUniform(0.5, 4), dice.logUniform(15, 120), dice);
            metal = metal.plus(streaks, (float) (contrast * dice.logUniform(0.4, 2.5)));
        }
        for (int spots = dice.chance(0.35) ? 1 + dice.random().nextInt(6) : 0; spots > 0; spots--) {
            addSpot(metal, Math.copySign(contrast * dice.logUniform(3, 20), dice.uniform(-1, 0.6)), dice);
        }
        return metal;
    }

    /** A pit, a stain or a grain of dust. */
    private static void addSpot(Raster image, double depth, Dice dice) {
        double middleX = dice.uniform(0, SIDE);
        double middleY = dice.uniform(0, SIDE);
        double radius = dice.logUniform(2, 20);
        double shear = dice.uniform(-0.8, 0.8);
        for (int i = 0; i < image.values.length; i++) {
            double y = (i / SIDE - middleY) / radius;
            double x = (i % SIDE - middleX) / radius + shear * y;
            double square = x * x + y * y;
            image.values[i] += (float) (depth / (1 + square * square * square));
        }
    }

    /** Lamellae, fringes or a lattice: one to three waves, somewhat distorted. */
    static Raster periodic(Dice dice) {
        Shape shape = new Shape(SIDE, SIDE);
        Raster image = new Raster(shape, 1);
        double frequency = 2 * Math.PI / dice.logUniform(5, 50);
        double angle = dice.uniform(0, Math.PI);
        double power = dice.logUniform(0.5, 3);
        int waves = 1 + dice.random().nextInt(3);
        for (int wave = 0; wave < waves; wave++) {
            double kx = frequency * StrictMath.cos(angle + Math.PI * wave / waves);
            double ky = frequency * StrictMath.sin(angle + Math.PI * wave / waves);
            float[] phase = dice.noise(shape, 20, 20).values;
            double disorder = dice.logUniform(0.05, 2);
            for (int i = 0; i < phase.length; i++) {
                double cosine = StrictMath.cos(kx * (i % SIDE) + ky * (i / SIDE) + disorder * phase[i]);
                image.values[i] += (float) ((1 + cosine) / 2 / waves);
            }
        }
        for (int i = 0; i < image.values.length; i++) {
            image.values[i] = (float) (0.2 + 0.6 * StrictMath.pow(image.values[i], power));
        }
        image = image.plus(dice.noise(shape, 0.6, 0.6), (float) dice.logUniform(0.005, 0.1));
        return dice.chance(0.5) ? Scene.inverted(image) : image;
    }

    /** Discs and facets, with the bright rims and fringes that microscopes draw along edges. */
    static Raster particles(Dice dice) {
        Raster image = new Raster(new Shape(SIDE, SIDE), 1);
        double blur = dice.logUniform(0.6, 4);
        double fringe = dice.uniform(-0.6, 1.2);
        // A rim is often lit from one side, or stained in places.
        float[] light = dice.noise(image.shape, 25, 25).values;
        double unevenness = dice.uniform(0, 1.2);
        double fringeWidth = dice.logUniform(1, 8);
        for (int count = 1 + dice.random().nextInt(5); count > 0; count--) {
            double radius = dice.logUniform(25, 300);
            double bearing = dice.uniform(0, 2 * Math.PI);
            double middleX = dice.uniform(0, SIDE) + 0.7 * radius * StrictMath.cos(bearing);
            double middleY = dice.uniform(0, SIDE) + 0.7 * radius * StrictMath.sin(bearing);
            double sector =
                    dice.chance(0.5) ? 0.01 : 2 * Math.PI / (3 + dice.random().nextInt(4));
            double level = Math.copySign(dice.uniform(0.1, 0.45), dice.uniform(-1, 1));
            double fringeDepth = fringeWidth * dice.uniform(-1, 1);
            for (int i = 0; i < image.values.length; i++) {
                double x = i % SIDE - middleX;
                double y = i / SIDE - middleY;
                double offNormal = Math.IEEEremainder(StrictMath.atan2(y, x) + bearing, sector);
                double depth = radius - Math.sqrt(x * x + y * y) * StrictMath.cos(offNormal);
                double inside = (1 + StrictMath.tanh(depth / blur)) / 2;
                double off = (depth - fringeDepth) / fringeWidth;
                double rim = fringe * StrictMath.exp(unevenness * (light[i] - 1) - off * off) / 2;
                image.values[i] += (float) (inside * (level - image.values[i]) + rim);
            }
        }
        return metal(dice).plus(image, 1);
    }

    /** Filaments or membranes: many soft lines that wind, cross and fade. They are the zero crossings of noise. */
    static Raster filaments(Dice dice) {
        Shape shape = new Shape(SIDE, SIDE);
        double grain = dice.logUniform(0.5, 2);
        Raster image = new Raster(shape, 1).plus(dice.noise(shape, grain, grain), (float) dice.logUniform(0.01, 0.12));
        double size = dice.logUniform(6, 28);
        double width = dice.logUniform(1, 5);
        for (int layers = 1 + dice.random().nextInt(3); layers > 0; layers--) {
            float[] field = turned(size, size * dice.logUniform(1, 5), dice).values;
            float[] light = dice.noise(shape, 14, 14).values;
            for (int i = 0; i < field.length; i++) {
                double off = field[i] * 1.4 * size / width;
                image.values[i] += (float) (Math.max(0, 0.25 + 0.12 * light[i]) * StrictMath.exp(-off * off));
            }
        }
        for (int i = 0; i < image.values.length; i++) {
            image.values[i] += 0.2f;
        }
        return dice.chance(0.5) ? Scene.inverted(image) : image;
    }

    /** Noise that is drawn out in a random direction. */
    private static Raster turned(double across, double along, Dice dice) {
        int side = 3 * SIDE / 2;
        // It changes slowly along the streaks, so a few columns are enough.
        int columns = (int) (2 * side / along) + 8;
        InterpolatedPlane streaks = new InterpolatedPlane(dice.noise(new Shape(columns, side), 2, across));
        double angle = dice.chance(0.3) ? 0 : dice.uniform(0, Math.PI);
        double cos = StrictMath.cos(angle);
        double sin = StrictMath.sin(angle);
        Raster turned = new Raster(new Shape(SIDE, SIDE), 1);
        for (int i = 0; i < turned.values.length; i++) {
            int x = i % SIDE - SIDE / 2;
            int y = i / SIDE - SIDE / 2;
            turned.values[i] = streaks.at(
                    (float) ((side / 2 + x * cos + y * sin) * 2 / along), (float) (side / 2 - x * sin + y * cos));
        }
        return turned;
    }
}

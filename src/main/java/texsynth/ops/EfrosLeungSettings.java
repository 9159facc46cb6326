package texsynth.ops;

import texsynth.run.Refusal;
import texsynth.synthesis.Synthesizer;
import texsynth.synthesis.pixel.EfrosLeung;

/** Efros and Leung's growth from a seed. It needs a two-dimensional sample, and the result does not tile. */
public final class EfrosLeungSettings extends SynthesisSettings<EfrosLeungSettings> {
    public static final int DEFAULT_NEIGHBORHOOD = 15;
    public static final double DEFAULT_TOLERANCE = 10;
    public static final int DEFAULT_TRIES = 256;

    private int neighborhood = DEFAULT_NEIGHBORHOOD;
    private double tolerance = DEFAULT_TOLERANCE;
    private int tries = DEFAULT_TRIES;

    /** The window's width: odd, from 3 to 41. */
    public EfrosLeungSettings neighborhood(int width) {
        neighborhood = ScaleLimits.neighborhood(width);
        return this;
    }

    /** By what percentage, from 0 to 100, a match's error may exceed the least and still be drawn. */
    public EfrosLeungSettings tolerance(double percent) {
        tolerance = Refusal.unlessInRange("tolerance", percent, 0, 100);
        return this;
    }

    /**
     * About how many random places each pixel compares, besides those that continue its neighbors. 0 compares every
     * place, as the paper does, in a time that grows with the sample's area.
     */
    public EfrosLeungSettings tries(int places) {
        tries = Refusal.unlessInRange("tries", places, 0, Integer.MAX_VALUE);
        return this;
    }

    @Override
    EfrosLeungSettings self() {
        return this;
    }

    @Override
    Synthesizer method() {
        return new EfrosLeung(neighborhood, tolerance / 100, tries);
    }
}

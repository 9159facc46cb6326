package texsynth.ops;

import texsynth.option.EfrosLeungOptions;
import texsynth.synthesis.Synthesizer;
import texsynth.synthesis.efrosleung.EfrosLeung;

/** Efros and Leung's growth from a seed. It needs a two-dimensional sample, and the result does not tile. */
public final class EfrosLeungSettings extends SynthesisSettings<EfrosLeungSettings> {
    public static final int DEFAULT_NEIGHBORHOOD = EfrosLeungOptions.NEIGHBORHOOD.defaultValue();
    public static final double DEFAULT_TOLERANCE = EfrosLeungOptions.TOLERANCE.defaultValue();
    public static final int DEFAULT_TRIES = EfrosLeungOptions.TRIES.defaultValue();

    private int neighborhood = EfrosLeungOptions.NEIGHBORHOOD.defaultValue();
    private double tolerance = EfrosLeungOptions.TOLERANCE.defaultValue();
    private int tries = EfrosLeungOptions.TRIES.defaultValue();

    /** The window's width: odd, from 3 to 41. */
    public EfrosLeungSettings neighborhood(int width) {
        neighborhood = EfrosLeungOptions.NEIGHBORHOOD.check(width);
        return this;
    }

    /** By what percentage, from 0 to 100, a match's error may exceed the least and still be drawn. */
    public EfrosLeungSettings tolerance(double percent) {
        tolerance = EfrosLeungOptions.TOLERANCE.check(percent);
        return this;
    }

    /**
     * About how many random places each pixel compares, besides those that continue its neighbors. 0 compares every
     * place, as the paper does, in a time that grows with the sample's area.
     */
    public EfrosLeungSettings tries(int places) {
        tries = EfrosLeungOptions.TRIES.check(places);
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

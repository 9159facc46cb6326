package texsynth.ops;

import texsynth.option.EfrosLeungOptions;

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

    public int neighborhood() {
        return neighborhood;
    }

    /** By what percentage, from 0 to 100, a match's error may exceed the least and still be drawn. */
    public EfrosLeungSettings tolerance(double percent) {
        tolerance = EfrosLeungOptions.TOLERANCE.check(percent);
        return this;
    }

    public double tolerance() {
        return tolerance;
    }

    /**
     * About how many random places each pixel compares, besides those that continue its neighbors. 0 compares every
     * place, as the paper does, in a time that grows with the sample's area.
     */
    public EfrosLeungSettings tries(int places) {
        tries = EfrosLeungOptions.TRIES.check(places);
        return this;
    }

    public int tries() {
        return tries;
    }

    @Override
    EfrosLeungSettings self() {
        return this;
    }

    @Override
    SettingsText describe() {
        return super.describe()
                .add("neighborhood", neighborhood)
                .add("tolerance", tolerance)
                .add("tries", tries);
    }
}

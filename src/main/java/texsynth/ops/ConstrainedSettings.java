package texsynth.ops;

import java.util.Objects;
import net.imglib2.type.numeric.RealType;
import texsynth.grid.Raster;
import texsynth.grid.Sample;
import texsynth.option.WeiLevoyOptions;
import texsynth.run.Job;
import texsynth.run.Rng;
import texsynth.synthesis.Matching;
import texsynth.synthesis.Scales;
import texsynth.synthesis.morphological.Analogy;
import texsynth.synthesis.weilevoy.ConstrainedFill;

/** Wei and Levoy's constrained fill: each marked pixel becomes an exact copy of an intact one nearby. */
public final class ConstrainedSettings extends FillSettings<ConstrainedSettings> {
    /** A fill has few pixels to match, so it can afford a closer search than synthesis. */
    public static final int DEFAULT_BACKTRACKING = WeiLevoyOptions.FILL_BACKTRACKING.defaultValue();

    private int levels = WeiLevoyOptions.FILL_LEVELS.defaultValue();
    private int neighborhood = WeiLevoyOptions.FILL_NEIGHBORHOOD.defaultValue();
    private SearchSettings search = SearchSettings.tsvq().backtracking(DEFAULT_BACKTRACKING);

    /** The number of pyramid levels, up to 10. With 0, the default, it follows the defect's thickness. */
    public ConstrainedSettings levels(int count) {
        levels = WeiLevoyOptions.FILL_LEVELS.check(count);
        return this;
    }

    /** The neighborhood's width at the finest level: odd, from 3 to 41. The default is 7. */
    public ConstrainedSettings neighborhood(int width) {
        neighborhood = WeiLevoyOptions.FILL_NEIGHBORHOOD.check(width);
        return this;
    }

    public ConstrainedSettings search(SearchSettings settings) {
        search = Objects.requireNonNull(settings);
        return this;
    }

    @Override
    ConstrainedSettings self() {
        return this;
    }

    @Override
    <T extends RealType<T>> Result<T> fillPlane(Channels<T> plane, FillArea area, Guides guides, Rng random, Job job) {
        return new ConstrainedPlane<>(plane, area, guides, this).fill(random, job);
    }

    /** Copies the model plane's pixels from where its prediction looks like the lost plane's. */
    @Override
    double[][] rebuild(LostPlane plane, Rng random, Job job) {
        Sample model = plane.model.sample;
        int[] sources = Analogy.sources(
                new Sample(plane.modelPrediction, model.usable), plane.prediction, matching(), random, job);
        Raster copies = new Raster(model.shape(), model.raster.channels);
        for (int pixel = 0; pixel < sources.length; pixel++) {
            copies.copyPixel(pixel, model.raster, sources[pixel]);
        }
        return plane.restore(copies);
    }

    Scales scales(int holeDepth) {
        return new Scales(levels == 0 ? ConstrainedFill.levelsFor(holeDepth) : levels, neighborhood, 2);
    }

    Matching matching() {
        return search.matching();
    }
}

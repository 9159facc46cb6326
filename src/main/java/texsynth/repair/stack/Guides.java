package texsynth.repair.stack;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import texsynth.grid.Mask;
import texsynth.grid.Morphology;
import texsynth.grid.Raster;
import texsynth.grid.Sample;
import texsynth.grid.Shape;
import texsynth.grid.filter.Diffusion;
import texsynth.grid.image.Excerpt;
import texsynth.repair.Predictor;
import texsynth.repair.solve.Regression;
import texsynth.run.Job;

/** Predicts a damaged plane from its guides, by regression on the intact pixels around the defects. */
final class Guides implements Predictor {
    /** A guide that lacks more than this share of a defect's pixels is no help with it. */
    static final double WORST_OVERLAP = 0.3;

    private static final int TRAINING_REACH = 24;

    private final List<Guide> guides;

    Guides(List<Guide> guides) {
        this.guides = guides;
    }

    @Override
    public Optional<Raster> predict(Excerpt target, int[] holes, Job job) {
        List<Guide> useful = new ArrayList<>();
        List<Raster> rasters = new ArrayList<>();
        Shape shape = target.box.shape;
        if (guides.isEmpty()) {
            return Optional.empty();
        }
        Mask training = Morphology.dilate(Mask.of(shape, holes), shape.onEachAxis(TRAINING_REACH))
                .and(target.sample.usable);
        for (Guide guide : guides) {
            Sample sample = guide.read(target.box, job).sample;
            if (Arrays.stream(holes)
                            .filter(pixel -> !sample.usable.marked[pixel])
                            .count()
                    <= WORST_OVERLAP * holes.length) {
                useful.add(guide);
                rasters.add(Diffusion.fill(sample));
                training = training.and(sample.usable);
            }
        }
        Raster prediction = new Raster(shape, target.sample.raster.channels);
        for (int c = 0; c < prediction.channels && !useful.isEmpty(); c++) {
            Regression.Inputs inputs = inputs(useful, rasters, c);
            Optional<Regression> regression =
                    Regression.fit(inputs, target.sample.raster.channel(c), training.pixels(), job);
            if (!regression.isPresent()) {
                return Optional.empty();
            }
            regression.get().predict(inputs, prediction, c);
        }
        return useful.isEmpty() ? Optional.empty() : Optional.of(prediction);
    }

    static Regression.Inputs inputs(List<Guide> guides, List<Raster> rasters, int channel) {
        Regression.Inputs inputs = new Regression.Inputs(rasters.get(0).shape);
        for (int i = 0; i < guides.size(); i++) {
            for (int c = 0; c < rasters.get(i).channels; c++) {
                if (c == channel || !guides.get(i).paired) {
                    inputs.add(rasters.get(i), c, guides.get(i).radius);
                }
            }
        }
        return inputs;
    }
}

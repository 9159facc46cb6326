package texsynth.repair.stack;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import texsynth.grid.Box;
import texsynth.grid.Raster;
import texsynth.grid.filter.Diffusion;
import texsynth.grid.image.Excerpt;
import texsynth.repair.FillMethod;
import texsynth.repair.solve.Regression;
import texsynth.run.Job;
import texsynth.run.Memory;
import texsynth.run.Rng;

/**
 * A plane with nothing intact. A model plane nearby, with guides at the same offsets, shows how a plane follows from
 * its guides. All rasters are on the model's scale.
 */
final class LostPlane {
    private final Excerpt model;
    private final Raster prediction;
    /** The model as its own guides predict it. */
    private final Raster modelPrediction;

    /** @param modelGuides empty if the stack is too thin to have them; the nearest guides are then averaged */
    LostPlane(List<Guide> guides, Guide modelPlane, List<Guide> modelGuides, Job job) {
        Box all = Box.all(modelPlane.damaged.shape);
        int channels = modelPlane.plane.channels();
        Memory.require(
                (48.0 + 16 * guides.size()) * channels * all.shape.count(),
                "Rebuilding a lost plane",
                "Crop the stack");
        model = modelPlane.read(all, job);
        List<Raster> known = read(guides, job);
        List<Raster> taught = read(modelGuides, job);
        prediction = new Raster(all.shape, channels);
        modelPrediction = Diffusion.fill(model.sample);
        int[] training = model.sample.usable.pixels();
        for (int c = 0; c < channels; c++) {
            Regression.Inputs inputs = taught.isEmpty() ? null : Guides.inputs(modelGuides, taught, c);
            Optional<Regression> regression = inputs == null
                    ? Optional.empty()
                    : Regression.fit(inputs, model.sample.raster.channel(c), training, job);
            if (regression.isPresent()) {
                regression.get().predict(inputs, modelPrediction, c);
                regression.get().predict(Guides.inputs(guides, known, c), prediction, c);
            } else {
                average(guides, known, c);
            }
        }
    }

    /** For each channel, the values that a method gives the plane, in the image's units. */
    double[][] rebuild(FillMethod method, Rng random, Job job) {
        Raster raster = method.rebuild(prediction, model.sample, modelPrediction, random, job);
        double[][] values = new double[raster.channels][raster.shape.count()];
        for (int c = 0; c < values.length; c++) {
            int channel = c;
            Arrays.setAll(values[c], pixel -> model.restore(channel, raster.get(pixel, channel)));
        }
        return values;
    }

    private List<Raster> read(List<Guide> guides, Job job) {
        return guides.stream()
                .map(guide -> Diffusion.fill(model.adopt(guide.read(model.box, job))))
                .collect(Collectors.toList());
    }

    private void average(List<Guide> guides, List<Raster> rasters, int channel) {
        int[] nearest = IntStream.range(0, guides.size())
                .filter(i -> guides.get(i).radius == guides.get(0).radius)
                .toArray();
        for (int i : nearest) {
            for (int pixel = 0; pixel < prediction.shape.count(); pixel++) {
                prediction.values[pixel * prediction.channels + channel] +=
                        rasters.get(i).get(pixel, channel) / nearest.length;
            }
        }
    }
}

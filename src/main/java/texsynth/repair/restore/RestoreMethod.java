package texsynth.repair.restore;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import texsynth.grid.Raster;
import texsynth.grid.Sample;
import texsynth.grid.image.ImageView;
import texsynth.grid.image.PixelSet;
import texsynth.repair.DefectGroup;
import texsynth.repair.FillArea;
import texsynth.repair.FillMethod;
import texsynth.repair.FilledPixels;
import texsynth.repair.OtherPlanes;
import texsynth.repair.Predictor;
import texsynth.run.Job;
import texsynth.run.Rng;

/**
 * Divides the {@link Shadow} out of each mark, and has another method fill the pixels in which too little is left. The
 * others are reported as {@link FilledPixels#CORRECTED}.
 *
 * <p>Where several planes have the same marks, the shadow is estimated from their mean, in which the specimen is
 * fainter. They then all get the same gain, and do not flicker.
 */
public final class RestoreMethod implements FillMethod {
    private static final int MOST_MARKS_POOLED = 16;
    /** A plane has a shadow of its own if that differs from the common one by this share of the larger. */
    private static final double OWN_SHADOW = 0.4;
    /** And by this logarithm, which is more than the specimen usually adds to an estimate. */
    private static final double PLAIN_SHADOW = 0.1;

    private final FillMethod filler;
    /** The mean of the planes with these marks, or null. */
    private final ImageView mean;

    /** @param filler for what is lost */
    public RestoreMethod(FillMethod filler) {
        this(filler, null);
    }

    private RestoreMethod(FillMethod filler, ImageView mean) {
        this.filler = filler;
        this.mean = mean;
    }

    @Override
    public FillMethod among(OtherPlanes others, Job job) {
        return new RestoreMethod(filler, others.meanUnderSameMarks(job).orElse(null));
    }

    @Override
    public FillMethod inventing() {
        return filler;
    }

    @Override
    public boolean hasDonorImage() {
        return filler.hasDonorImage();
    }

    @Override
    public Raster rebuild(Raster prediction, Sample model, Raster modelPrediction, Rng random, Job job) {
        return filler.rebuild(prediction, model, modelPrediction, random, job);
    }

    @Override
    public FilledPixels fill(ImageView plane, FillArea area, Predictor predictor, Rng random, Job job) {
        if (!area.isSpecimen) {
            return filler.fill(plane, area, predictor, random, job);
        }
        List<DefectGroup> marks = DefectGroup.connected(area.defects);
        CommonShadow common = commonShadow(marks, plane, area, job.part(0, 0.15));
        CommonShadow commonInMean = mean == null ? null : commonShadow(marks, mean, area, job.part(0.15, 0.3));
        FilledPixels corrected = DefectGroup.fillAll(
                marks,
                (group, part) -> {
                    Scene scene = Scene.around(group, plane, area, part);
                    if (scene == null) {
                        return new FilledPixels(new int[0], plane.shape(), new int[0], new double[plane.channels()][0]);
                    }
                    Raster[] own = Shadow.estimate(scene.mark, scene.light, common, part);
                    Scene pooled = mean == null ? null : Scene.around(group, mean, area, part);
                    return scene.without(
                            pooled == null
                                    ? own
                                    : steady(
                                            own,
                                            Shadow.estimate(pooled.mark, pooled.light, commonInMean, part),
                                            scene.mark),
                            part);
                },
                job.part(0.3, 0.7));
        PixelSet kept = PixelSet.of(plane.shape(), Arrays.stream(corrected.targets));
        PixelSet lost = area.defects.minus(kept);
        if (lost.isEmpty()) {
            return corrected;
        }
        FilledPixels invented = filler.fill(
                new AmendedImage(plane, kept.toArray(), corrected),
                area.narrowedTo(lost),
                predictor,
                random,
                job.part(0.7, 1));
        return FilledPixels.join(Arrays.asList(invented, corrected));
    }

    /** From the largest marks; null if there is only one. */
    private static CommonShadow commonShadow(List<DefectGroup> marks, ImageView plane, FillArea area, Job job) {
        if (marks.size() < 2) {
            return null;
        }
        List<DefectGroup> largest = marks.stream()
                .sorted(Comparator.comparingInt(group -> -group.bounds().shape.count()))
                .limit(MOST_MARKS_POOLED)
                .collect(Collectors.toList());
        CommonShadow.Evidence[] evidence = new CommonShadow.Evidence[largest.size()];
        job.share(evidence.length, (part, i) -> {
            Scene scene = Scene.around(largest.get(i), plane, area, part);
            evidence[i] = scene == null ? null : new CommonShadow.Evidence(scene.mark, scene.light, part);
        });
        return CommonShadow.of(Arrays.stream(evidence).filter(Objects::nonNull).collect(Collectors.toList()));
    }

    /** The shadow of the stack's mean, unless the plane plainly has another. */
    private static Raster[] steady(Raster[] own, Raster[] common, Mark mark) {
        int[] inside = mark.inside.pixels();
        double difference = 0;
        double larger = 0;
        for (int c = 0; c < own.length; c++) {
            float[] a = own[c].values;
            float[] b = common[c].values;
            difference += Math.abs(Fields.mean(inside, i -> a[i] - b[i]));
            larger += Math.max(Math.abs(Fields.mean(inside, i -> a[i])), Math.abs(Fields.mean(inside, i -> b[i])));
        }
        return difference > Math.max(OWN_SHADOW * larger, PLAIN_SHADOW * own.length) ? own : common;
    }
}

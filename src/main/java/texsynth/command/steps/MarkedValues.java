package texsynth.command.steps;

import ij.ImagePlus;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import texsynth.bridge.Defects;
import texsynth.bridge.Planes;
import texsynth.bridge.ValueSet;
import texsynth.ops.Annotations;
import texsynth.ops.Region;
import texsynth.run.Job;

/** The pixels that have some values, in each channel by itself. */
public final class MarkedValues {
    private MarkedValues() {}

    /** Scale bars, labels and banners are often pure white or black, and are passed over. Padding is not. */
    public static Defects in(ImagePlus image, ValueSet values, boolean keepsAnnotations, Job job) {
        return new Defects(image, plane -> {
            Region drawn = keepsAnnotations
                    ? Annotations.find(Planes.one(image, plane).channels(), job)
                            .withoutPadding()
                            .region()
                    : new Region.Builder(image.getWidth(), image.getHeight()).build();
            return IntStream.rangeClosed(1, image.getNChannels())
                    .mapToObj(c ->
                            values.in(image, plane * image.getNChannels() + c).without(drawn))
                    .collect(Collectors.toList());
        });
    }
}

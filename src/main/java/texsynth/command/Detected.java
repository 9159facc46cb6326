package texsynth.command;

import ij.ImagePlus;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import texsynth.bridge.Defects;
import texsynth.bridge.Planes;
import texsynth.ops.DetectSettings;
import texsynth.ops.Detection;
import texsynth.ops.Region;
import texsynth.run.Job;

/** An image's defects as a detector finds them, each plane when it is first asked for. */
final class Detected {
    private Detected() {}

    static Defects in(ImagePlus image, String kind, double sensitivity, Protection protection, Job job) {
        DetectSettings settings = new DetectSettings()
                .kind(DetectSettings.Kind.valueOf(kind.toUpperCase(Locale.ROOT)))
                .sensitivity(sensitivity)
                // The protection has searched for them already.
                .keepAnnotations(false);
        int planes = Planes.all(image).count();
        // Lists of pixels stay small however many planes there are.
        Map<Integer, int[]> found = new HashMap<>();
        return new Defects(image, plane -> {
            int[] pixels = found.computeIfAbsent(plane, key -> {
                Job part = job.part((double) plane / planes, (plane + 1.0) / planes);
                settings.protect(protection.inPlane(plane));
                return pixelsOf(Detection.find(Planes.one(image, plane).channels(), settings, part), image.getWidth());
            });
            Region.Builder region = new Region.Builder(image.getWidth(), image.getHeight());
            Arrays.stream(pixels).forEach(pixel -> region.add(pixel % image.getWidth(), pixel / image.getWidth()));
            return Collections.nCopies(image.getNChannels(), region.build());
        });
    }

    private static int[] pixelsOf(Region region, int width) {
        IntStream.Builder pixels = IntStream.builder();
        region.forEach(position -> pixels.add(position[1] * width + position[0]));
        return pixels.build().toArray();
    }
}

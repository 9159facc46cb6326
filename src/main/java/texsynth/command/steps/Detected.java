package texsynth.command.steps;

import ij.ImagePlus;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import texsynth.bridge.Defects;
import texsynth.bridge.PixelList;
import texsynth.bridge.Planes;
import texsynth.ops.DetectSettings;
import texsynth.ops.Detection;
import texsynth.run.Job;

/** An image's defects as a detector finds them, each plane when it is first asked for. */
public final class Detected {
    private Detected() {}

    public static Defects in(
            ImagePlus image, DetectSettings.Kind kind, double sensitivity, Protection protection, Job job) {
        DetectSettings settings = new DetectSettings()
                .kind(kind)
                .sensitivity(sensitivity)
                // The protection has searched for them already.
                .keepAnnotations(false);
        int planes = Planes.all(image).count();
        Map<Integer, PixelList> found = new HashMap<>();
        return new Defects(image, plane -> {
            PixelList pixels = found.computeIfAbsent(plane, key -> {
                Job part = job.part((double) plane / planes, (plane + 1.0) / planes);
                settings.protect(protection.inPlane(plane));
                return new PixelList(Detection.find(Planes.one(image, plane).channels(), settings, part));
            });
            return Collections.nCopies(image.getNChannels(), pixels.region());
        });
    }
}

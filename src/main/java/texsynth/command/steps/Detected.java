package texsynth.command.steps;

import ij.ImagePlus;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import texsynth.bridge.Defects;
import texsynth.bridge.PixelList;
import texsynth.bridge.Planes;
import texsynth.ops.Channels;
import texsynth.ops.DetectSettings;
import texsynth.ops.Detection;
import texsynth.ops.PlaneSource;
import texsynth.ops.Region;
import texsynth.run.Job;

/** An image's defects as a detector finds them, each plane when it is first asked for. */
public final class Detected {
    private Detected() {}

    public static Defects in(
            ImagePlus image, DetectSettings.Kind kind, double sensitivity, Protection protection, Job job) {
        // The protection has searched for annotations already, but only the search for gaps can tell them from padding.
        boolean seeksGaps = kind == DetectSettings.Kind.GAPS;
        if (seeksGaps) {
            protection.expectGaps();
        }
        DetectSettings settings = new DetectSettings()
                .kind(kind)
                .sensitivity(sensitivity)
                .keepAnnotations(seeksGaps && protection.keepsAnnotations());
        IntFunction<List<Region>> search = Detection.byPlane(
                planesOf(image, seeksGaps ? protection::protectedIn : protection::inPlane), settings, job);
        Map<Integer, List<PixelList>> found = new HashMap<>();
        return new Defects(image, plane -> {
            if (!found.containsKey(plane)) {
                List<Region> regions = search.apply(plane);
                protection.logOutside(
                        plane, regions.stream().reduce(Region::with).get());
                found.put(plane, byChannel(regions, Planes.componentsOf(image)));
            }
            Map<PixelList, Region> shared = new HashMap<>();
            return found.get(plane).stream()
                    .map(pixels -> shared.computeIfAbsent(pixels, PixelList::region))
                    .collect(Collectors.toList());
        });
    }

    /** Joins the colors of each of ImageJ's channels. Channels with equal regions share one list. */
    private static List<PixelList> byChannel(List<Region> regions, int components) {
        Map<Region, PixelList> shared = new HashMap<>();
        List<PixelList> channels = new ArrayList<>();
        for (int first = 0; first < regions.size(); first += components) {
            Region joined = regions.subList(first, first + components).stream()
                    .reduce(Region::with)
                    .get();
            channels.add(shared.computeIfAbsent(joined, PixelList::new));
        }
        return channels;
    }

    private static PlaneSource planesOf(ImagePlus image, IntFunction<Region> passedOver) {
        return new PlaneSource() {
            @Override
            public int slices() {
                return image.getNSlices();
            }

            @Override
            public int frames() {
                return image.getNFrames();
            }

            @Override
            public Channels<?> plane(int index) {
                return Planes.one(image, index).channels();
            }

            @Override
            public Region protectedArea(int index) {
                return passedOver.apply(index);
            }
        };
    }
}

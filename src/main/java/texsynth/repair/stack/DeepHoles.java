package texsynth.repair.stack;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import texsynth.grid.image.PixelSet;
import texsynth.run.Job;

/**
 * Finds the holes that span several slices, or the frames of a movie without slices, in one sweep that looks ahead only
 * as far as they go. The holes of a plane are the same wherever the sweep began. For one thread.
 */
final class DeepHoles {
    /** In pixels. Defects of a plane that lie this close are one piece. */
    private static final int REACH = 4;

    private final ProtectedStack stack;
    /** By scanned plane, the hole of each of its pieces. */
    private final NavigableMap<Integer, List<DeepHole>> holes = new TreeMap<>();

    /** The last plane that was scanned. */
    private int scanned = -1;
    /** Its defects, and their pieces. */
    private PixelSet defects;

    private List<int[]> pieces = new ArrayList<>();

    DeepHoles(ProtectedStack stack) {
        this.stack = stack;
    }

    /** The complete holes that pass through a plane, less the oversized ones. Planes are asked in ascending order. */
    List<DeepHole> through(int index, Job job) {
        if (scanned < index) {
            int first = index;
            while (first > Math.max(scanned + 1, index - DeepHole.MOST_PLANES)
                    && first % stack.depth() > 0
                    && !stack.anyDefect(first).isEmpty()) {
                first--;
            }
            for (int plane = first; plane <= index; plane++) {
                scan(plane, job);
            }
        }
        holes.headMap(index).clear();
        while ((scanned + 1) % stack.depth() > 0 && found(index).stream().anyMatch(hole -> hole.last() == scanned)) {
            scan(scanned + 1, job);
        }
        return found(index).stream().filter(hole -> hole.planes() > 1).collect(Collectors.toList());
    }

    private List<DeepHole> found(int index) {
        return holes.get(index).stream()
                .map(DeepHole::whole)
                .filter(hole -> !hole.isTooLarge())
                .distinct()
                .collect(Collectors.toList());
    }

    private void scan(int index, Job job) {
        job.checkCancelled();
        PixelSet marks = stack.anyDefect(index);
        boolean isSame = marks.equals(defects);
        List<int[]> parts = isSame ? pieces : marks.isEmpty() ? new ArrayList<>() : marks.clusters(REACH);
        List<DeepHole> here = parts.stream()
                .map(part -> new DeepHole(marks.shape, index, part))
                .collect(Collectors.toList());
        if (scanned == index - 1 && index % stack.depth() > 0) {
            if (isSame) {
                for (int i = 0; i < parts.size(); i++) {
                    holes.get(scanned).get(i).whole().absorb(here.get(i));
                }
            } else {
                link(marks.intersection(defects).toArray(), parts, here);
            }
        }
        holes.put(index, here);
        scanned = index;
        defects = marks;
        pieces = parts;
    }

    /** Joins a plane's holes to those of the plane before, with which it shares these pixels. */
    private void link(int[] shared, List<int[]> parts, List<DeepHole> here) {
        int[] before = owners(shared, pieces);
        int[] after = owners(shared, parts);
        List<DeepHole> earlier = holes.get(scanned);
        for (int i = 0; i < shared.length; i++) {
            earlier.get(before[i]).whole().absorb(here.get(after[i]).whole());
        }
    }

    /** For each of some ascending pixels, the number of the part that holds it. */
    private static int[] owners(int[] pixels, List<int[]> parts) {
        int[] owners = new int[pixels.length];
        for (int part = 0; part < parts.size(); part++) {
            for (int pixel : parts.get(part)) {
                int at = Arrays.binarySearch(pixels, pixel);
                if (at >= 0) {
                    owners[at] = part;
                }
            }
        }
        return owners;
    }
}

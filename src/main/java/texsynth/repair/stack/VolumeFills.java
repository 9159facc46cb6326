package texsynth.repair.stack;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import texsynth.grid.image.PixelSet;
import texsynth.repair.FillArea;
import texsynth.repair.FilledPixels;
import texsynth.run.Job;

/**
 * Fills deep holes in three dimensions when their first plane is asked for, and hands the fills out plane by plane.
 * Holes that are better served by a plane's guides are passed over. For one thread.
 */
final class VolumeFills {
    /** Defects that merely cross, in successive planes, cover each pixel of their shadow fewer times than this. */
    private static final double LEAST_THICKNESS = 1.5;
    /** A speck with fewer voxels is not worth a box of its own. */
    private static final int FEWEST_VOXELS = 64;
    /** A plane with more of its pixels marked is lost, and is rebuilt from its neighbors. */
    private static final double LOST_SHARE = 0.5;
    /** In voxels times channels. */
    private static final long LARGEST_BOX = 1 << 23;
    /** For each voxel and channel of a box. */
    private static final double BYTES = 160;
    /** A box may take this share of the whole heap, not of what is free: a preview must decide as the run does. */
    private static final double HEAP_SHARE = 0.5;

    private final ProtectedStack stack;
    private final FillPlan plan;
    private final DeepHoles holes;
    /** For each hole of the current plane, the fills by plane; none if it was passed over. */
    private final Map<DeepHole, Map<Integer, FilledPixels>> made = new HashMap<>();

    VolumeFills(ProtectedStack stack, FillPlan plan) {
        this.stack = stack;
        this.plan = plan;
        holes = new DeepHoles(stack);
    }

    /** The fills of a plane's deep holes, in all channels. Planes are asked in ascending order. */
    List<FilledPixels> in(int index, Job job) {
        List<DeepHole> here = holes.through(index, job);
        made.keySet().removeIf(hole -> hole.last() < index);
        List<FilledPixels> fills = new ArrayList<>();
        for (int i = 0; i < here.size(); i++) {
            Job part = job.part((double) i / here.size(), (i + 1.0) / here.size());
            FilledPixels fill =
                    made.computeIfAbsent(here.get(i), hole -> fill(hole, part)).get(index);
            if (fill != null) {
                fills.add(fill);
            }
        }
        return fills;
    }

    private Map<Integer, FilledPixels> fill(DeepHole hole, Job job) {
        if (hole.planes() == stack.depth()
                || hole.voxels() < FEWEST_VOXELS
                || hole.voxels() < LEAST_THICKNESS * hole.shadow().size()
                || !IntStream.rangeClosed(hole.first(), hole.last()).allMatch(index -> isInSpecimen(hole, index))
                || showsInNextFrames(hole)) {
            return Collections.emptyMap();
        }
        HoleBox box = new HoleBox(stack, hole);
        long size = (long) box.shape.count() * stack.defects(hole.first()).size();
        if (size > LARGEST_BOX
                || BYTES * size > HEAP_SHARE * Runtime.getRuntime().maxMemory()) {
            job.note("The box of " + box.shape
                    + " voxels around a hole is too large, so that hole is filled plane by plane.");
            return Collections.emptyMap();
        }
        return box.fill(
                plan.inVolumes,
                plan.random().fork(hole.first()).fork(hole.in(hole.first()).toArray()[0]),
                job);
    }

    /** Whether all channels lack the hole's part of a plane, which is not lost and has no annotation there. */
    private boolean isInSpecimen(DeepHole hole, int index) {
        PixelSet defects = stack.anyDefect(index);
        PixelSet excluded = stack.excluded(index);
        if (defects.share() > LOST_SHARE
                || defects.countOutside(excluded) == 0
                || !stack.defects(index).stream().allMatch(defects::equals)) {
            return false;
        }
        PixelSet part = hole.in(index);
        return FillArea.split(defects, stack.annotations(index), stack.protectedArea(index), excluded).stream()
                .allMatch(area -> area.isSpecimen || area.defects.countShared(part) == 0);
    }

    /** In a hyperstack, the same slice a moment earlier or later tells more than the hole's rim does. */
    private boolean showsInNextFrames(DeepHole hole) {
        int middle = (hole.first() + hole.last()) / 2;
        PixelSet part = hole.in(middle);
        return IntStream.of(middle - stack.depth(), middle + stack.depth())
                .filter(other -> other >= 0 && other < stack.planes().count())
                .anyMatch(other -> part.countShared(stack.anyDefect(other)) <= Guides.WORST_OVERLAP * part.size());
    }
}

package texsynth.synthesis.solid;

import java.util.Arrays;
import java.util.List;
import texsynth.run.Job;
import texsynth.synthesis.optimization.NeighborField;

/** The pixels of the sections that were matched with each voxel, by all the patches that cover it. */
final class Matches {
    /** How badly a pixel of the stack of sections would suit a voxel; zero or more. */
    interface Cost {
        float of(int voxel, int source);
    }

    private final List<NeighborField> fields;
    private final List<Section> sections;
    private final int voxels;

    Matches(List<NeighborField> fields, List<Section> sections, int voxels) {
        this.fields = fields;
        this.sections = sections;
        this.voxels = voxels;
    }

    /** For each voxel, the match that costs least, as a pixel of the stack. The first of equals wins. */
    int[] cheapest(Cost cost, Job job) {
        int[] best = new int[voxels];
        float[] least = new float[voxels];
        Arrays.fill(least, Float.POSITIVE_INFINITY);
        for (int f = 0; f < fields.size(); f++) {
            NeighborField field = fields.get(f);
            int[] inStack = sections.get(f).inStack;
            int[] covered = new int[field.patchArea()];
            int[] sources = new int[covered.length];
            for (int patch = 0; patch < field.size(); patch++) {
                job.checkCancelled();
                field.read(patch, covered, sources);
                for (int i = 0; i < covered.length; i++) {
                    float price = cost.of(covered[i], inStack[sources[i]]);
                    if (price < least[covered[i]]) {
                        least[covered[i]] = price;
                        best[covered[i]] = inStack[sources[i]];
                    }
                }
            }
        }
        return best;
    }
}

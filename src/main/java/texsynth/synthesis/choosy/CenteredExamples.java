package texsynth.synthesis.choosy;

import java.util.Arrays;

/** Examples that are the neighborhoods around some of a sample's sites, be those pixels or faces. */
public abstract class CenteredExamples implements ExampleVectors {
    private final int[] centers;
    private final int[] exampleAt;

    /** @param centers each example's site, from 0 to {@code sites - 1} */
    protected CenteredExamples(int[] centers, int sites) {
        this.centers = centers;
        exampleAt = new int[sites];
        Arrays.fill(exampleAt, -1);
        for (int example = 0; example < centers.length; example++) {
            exampleAt[centers[example]] = example;
        }
    }

    @Override
    public final int count() {
        return centers.length;
    }

    protected final int center(int example) {
        return centers[example];
    }

    /** The example around a site; -1 if there is none. */
    protected final int exampleAt(int site) {
        return exampleAt[site];
    }
}

package texsynth.repair;

import java.util.List;
import java.util.Optional;
import texsynth.grid.image.ImageView;
import texsynth.grid.image.PixelSet;
import texsynth.run.Job;

/** The rest of a damaged plane's stack, in the channels that are filled, for methods that need no prediction. */
public interface OtherPlanes {
    /** The nearest plane on each side that shows most of the defects' place; none unless the stack is a volume. */
    List<Neighbor> nearest();

    /** The mean of the planes that have the very same marks, if there are several. */
    Optional<ImageView> meanUnderSameMarks(Job job);

    /** A plane nearby. */
    final class Neighbor {
        public final ImageView plane;
        public final PixelSet damaged;
        /** In planes. */
        public final int distance;

        public Neighbor(ImageView plane, PixelSet damaged, int distance) {
            this.plane = plane;
            this.damaged = damaged;
            this.distance = distance;
        }
    }
}

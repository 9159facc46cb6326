package texsynth.repair;

import java.util.List;
import texsynth.grid.image.PixelSet;

/** Where a plane's scale bars, banners and padding lie, as far as a fill must know. */
public interface AnnotationAreas {
    /** Every pixel that they may have changed. */
    PixelSet pixels();

    /** Without those that the marks cover almost wholly, and so declare to be defects. */
    AnnotationAreas outside(PixelSet marks);

    /** The opaque areas that the marks lie on, and leave enough of to be filled from. */
    List<PixelSet> mendedBy(PixelSet marks);
}

package texsynth.repair.restore;

import java.util.Arrays;
import texsynth.grid.Mask;
import texsynth.grid.Raster;

/** What lies under one mark. */
final class Restoration {
    final double[][] values;
    final Mask lost;

    Restoration(Mark mark, Light[] light, Raster[] shadows) {
        values = new double[light.length][mark.shape.count()];
        lost = new Mask(mark.shape);
        for (int c = 0; c < light.length; c++) {
            for (int i : mark.inside.pixels()) {
                values[c][i] = light[c].without(i, Math.min(0.05, shadows[c].values[i]));
            }
        }
        for (int i : mark.inside.pixels()) {
            lost.marked[i] = Arrays.stream(shadows).allMatch(shadow -> shadow.values[i] < -2.8);
        }
    }
}

package texsynth.destripe.plane;

import texsynth.grid.Shape;

/** A plane that is read a part at a time. Its channels share one layer, as the colors of a photograph do. */
public interface LayeredPlane {
    Shape shape();

    int channels();

    /** The value that stands for no signal. */
    float black();

    /**
     * New arrays with each channel's values in a rectangle, row by row, on a scale near one. A pixel that must be
     * neither used nor changed is NaN in every channel. May be called from several threads.
     */
    float[][] read(int left, int top, int width, int height);

    /** Takes these amounts, for each channel row by row, from whole rows. Arrays may be longer than the rows. */
    void subtract(int top, int rows, float[][] amounts);
}

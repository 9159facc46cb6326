package texsynth.detect.marks;

import java.util.Arrays;
import texsynth.grid.Vectors;

/** A multilayer perceptron with rectified hidden units and one linear output. */
final class Perceptron {
    /** By layer and input, the weights to all of the layer's units. The last row of a layer holds its biases. */
    final float[][][] weights;

    /** @param sizes of the input, each hidden layer and the output */
    Perceptron(int... sizes) {
        weights = new float[sizes.length - 1][][];
        Arrays.setAll(weights, layer -> new float[sizes[layer] + 1][sizes[layer + 1]]);
    }

    /**
     * The outputs for many inputs. Each unit's values lie side by side, which makes loops that HotSpot vectorizes.
     *
     * @param inputs by feature, then by example
     */
    float[] evaluate(float[][] inputs) {
        float[][] in = inputs;
        for (float[][] layer : weights) {
            float[][] out = new float[layer[0].length][in[0].length];
            for (int unit = 0; unit < out.length; unit++) {
                Arrays.fill(out[unit], layer[in.length][unit]);
                for (int i = 0; i < in.length; i++) {
                    Vectors.addScaled(out[unit], in[i], layer[i][unit]);
                }
                if (layer != weights[weights.length - 1]) {
                    rectify(out[unit]);
                }
            }
            in = out;
        }
        return in[0];
    }

    private static void rectify(float[] values) {
        for (int i = 0; i < values.length; i++) {
            values[i] = (values[i] + Math.abs(values[i])) / 2;
        }
    }
}

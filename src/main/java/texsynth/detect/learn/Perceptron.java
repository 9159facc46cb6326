package texsynth.detect.learn;

import java.util.Arrays;
import java.util.List;
import texsynth.grid.Vectors;

/** A multilayer perceptron with rectified hidden units and one linear output. */
public final class Perceptron {
    /** By layer and input, the weights to all of the layer's units. The last row of a layer holds its biases. */
    public final float[][][] weights;

    /** @param sizes of the input, each hidden layer and the output */
    public Perceptron(int... sizes) {
        weights = new float[sizes.length - 1][][];
        Arrays.setAll(weights, layer -> new float[sizes[layer] + 1][sizes[layer + 1]]);
    }

    /** @param layers as in {@link #weights}; they are not copied */
    public Perceptron(List<float[][]> layers) {
        weights = layers.toArray(new float[0][][]);
    }

    /** The output for one input, to the bit as if it were one of many. */
    public float evaluate(float[] input) {
        float[] in = input;
        for (float[][] layer : weights) {
            float[] out = layer[in.length].clone();
            for (int i = 0; i < in.length; i++) {
                Vectors.addScaled(out, layer[i], in[i]);
            }
            if (layer != weights[weights.length - 1]) {
                rectify(out);
            }
            in = out;
        }
        return in[0];
    }

    /**
     * The outputs for many inputs. Each unit's values lie side by side, which makes loops that HotSpot vectorizes.
     *
     * @param inputs by feature, then by example
     */
    public float[] evaluate(float[][] inputs) {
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

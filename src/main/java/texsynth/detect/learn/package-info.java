/** The perceptron that the fitted detectors share, and its files of weights. */
package texsynth.detect.learn;

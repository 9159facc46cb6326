/** What detectors share, and the one for scan-line scars; the sub-packages find the other kinds, and annotations. */
package texsynth.detect;

/** Finds scan-line scars and spots; its sub-packages find scratches and annotations. */
package texsynth.detect;

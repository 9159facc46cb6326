/** What the annotation finders measure with: a plane that is read on demand, its rectangles and its tones. */
package texsynth.detect.annotations.pixels;

/** Takes a user's marks as a hint: fits them to the defect, traces a scratch from a click, and checks their rim. */
package texsynth.detect.marks;

/** What every job needs: progress, cancellation, threads, seeded random numbers and refusals. */
package texsynth.run;

/** What the estimators share: tiles of a plane, arithmetic on them, and how damage follows the brightness. */
package texsynth.destripe.plane;

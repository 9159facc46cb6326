/**
 * The public API: ImgLib2 images and typed settings in, a {@link texsynth.ops.Result} out. Start from
 * {@link texsynth.ops.Textures} or {@link texsynth.ops.Repairs}. This package holds facades, settings, results and the
 * conversion to flat floats; the algorithms lie in the packages below it.
 *
 * <p>Images may have any real type, any number of dimensions and any origin, with fewer than 2<sup>31</sup> pixels.
 * They are only read. The same input and settings give the same result on any number of threads. Bad input throws
 * {@link texsynth.run.Refusal}, and a cancelled job throws {@link texsynth.run.Cancelled}. Operations may run at the
 * same time and share settings, as long as nobody changes those meanwhile.
 */
package texsynth.ops;

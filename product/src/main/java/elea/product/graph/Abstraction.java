package elea.product.graph;

import elea.zones.Extrapolation;
import elea.zones.FrameBuilder;

/**
 * How zones are widened and compared.
 *
 * @param simulation whether one zone covers another by simulation, rather than by inclusion
 * @param sound whether the clock bounds are a basis for simulation at all
 */
public record Abstraction(FrameBuilder.Shape shape, Extrapolation extrapolation, boolean simulation, boolean sound) {}

package elea.product.graph;

import elea.zones.ActiveClocksBuilder;
import elea.zones.Extrapolation;

/**
 * How zones are widened and compared.
 *
 * @param simulation whether one zone covers another by simulation, rather than by inclusion
 * @param sound whether the clock bounds are a basis for simulation at all
 */
public record Abstraction(
        ActiveClocksBuilder.Shape shape, Extrapolation extrapolation, boolean simulation, boolean sound) {}

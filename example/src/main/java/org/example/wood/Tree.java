package org.example.wood;

/**
 * A {@link Plant} that adds the same height each year.
 *
 * @testcase org.example.wood.TreeTest
 */
public class Tree implements Plant {
    /** A year's growth, which is {@value} metres. */
    public static final double RATE = 0.5;

    private double height;

    @Override
    public double grow(int years) {
        height += years * RATE;
        return height;
    }
}

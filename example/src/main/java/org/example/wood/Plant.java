package org.example.wood;

/** Something that grows. */
public interface Plant {
    /**
     * Lets time pass.
     *
     * @param years how long to grow for
     * @return the new height, in metres
     */
    double grow(int years);
}

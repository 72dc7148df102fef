package org.slotlease.dsl;

/** Registers the language outside the Eclipse extension registry. */
public class TdmaStandaloneSetup extends TdmaStandaloneSetupGenerated {}

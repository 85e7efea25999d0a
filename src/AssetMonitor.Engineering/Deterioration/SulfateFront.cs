namespace AssetMonitor.Engineering.Deterioration;

public enum Filler { None, Ferrosilicon, Slag }

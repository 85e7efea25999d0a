namespace AssetMonitor.Engineering.Forecasting;

public enum RepairKind { Coating, CoverReplacement, Strengthening, Replacement }

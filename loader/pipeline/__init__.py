"""Running the stages over many documents. Heavy libraries are imported only once there is work."""

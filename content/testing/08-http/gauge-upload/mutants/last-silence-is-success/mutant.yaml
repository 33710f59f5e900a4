hint: Does `upload` reject when the third try gets no response at all?
